"""Writes the invented samples beside it, with openpyxl and XlsxWriter. The build does not run it."""
from datetime import datetime

import openpyxl
import xlsxwriter

header = ["time", "spot", "futures"]
rows = [
    [datetime(2030, 1, 2, 23, 10), 2041.85, 2061.5],
    [datetime(2030, 1, 3), 2042.1, 2061.75],
    [datetime(2030, 1, 3, 1, 20, 7, 250000), 2040.25, 2059.6],
]


def write(name, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, table in sheets.items():
        sheet = book.create_sheet(title)
        for row in table:
            sheet.append(row)
    book.save(name + ".xlsx")


write("notes-first", Notes=[["From the desk"]], Prices=[["Gold"], [], header, *rows, [], [rows[0][0], "#N/A", 1]])
write("date-and-clock", Sheet=[["date", *header], *[[t.date(), t.time(), s, f] for t, s, f in rows]])
write("two-sheets", Spot=[["time", "price"], *[r[:2] for r in rows]], Futures=[["time", "price"], *[r[::2] for r in rows]])
write("never-calculated", Sheet=[header, *[[t, s, f"=B{i}+20"] for i, (t, s, _) in enumerate(rows, 2)]])

for name, options in {"formulas": {}, "from-1904": {"date_1904": True}}.items():
    with xlsxwriter.Workbook(name + ".xlsx", options) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, header)
        for i, (t, s, f) in enumerate(rows, 1):
            sheet.write_datetime(i, 0, t, book.add_format({"num_format": 22}))
            sheet.write_number(i, 1, s, book.add_format({"num_format": '[$USD-409] #,##0.00" mid";[Red]0'}))
            sheet.write_formula(i, 2, f"=B{i + 1}+{f - s:.2f}", None, f)

with xlsxwriter.Workbook("plain-1904.xlsx", {"date_1904": True}) as book:
    sheet = book.add_worksheet()
    sheet.write_row(0, 0, [*header, "near", "far"])
    for i, (t, s, f) in enumerate(rows, 1):
        sheet.write_row(i, 0, [(t - datetime(1904, 1, 1)).total_seconds() / 86400, s, f, 46000 + i, 46100.25])

write("swapped", Sheet=[header, [datetime(2030, 11, 1), 1, 2], [datetime(2030, 12, 1), 1, 2], ["13/01/2030", 1, 2]])
