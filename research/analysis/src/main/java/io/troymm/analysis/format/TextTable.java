package io.troymm.analysis.format;

import java.util.List;

/**
 * A table in words, the same on the terminal and on a page.
 *
 * @param title a heading or a sentence, which may stand over no rows
 * @param nameColumns how many of the first columns hold words and not numbers
 * @param units the unit of each column; an empty list if the headings need none
 */
public record TextTable(
    String title,
    int nameColumns,
    List<String> headings,
    List<String> units,
    List<List<String>> rows) {}
