package io.troymm.marketdata.table;

import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.TableFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where to find a table.
 *
 * @param formats the formats to try; null for those on the module path and the class path
 * @param part the sheet or the file in an archive; null for the only one that holds a table
 * @param option the command-line option that names the part
 */
public record TableSource(
    Path file, @Nullable List<TableFormat> formats, @Nullable String part, String option) {
  /** More parts than this are not searched for the one with a table. */
  private static final int MOST_SEARCHED = 20;

  /** Looks at the head of the table, helped by the column keys that the caller expects. */
  public Table open(Set<String> vocabulary) {
    TableHead head = head(TablePart.of(file, formats));
    head.refusal()
        .ifPresent(
            reason -> {
              throw fault(reason);
            });
    return new Table(head.part, head.dialect(), TableLayout.detect(head.rows(), vocabulary));
  }

  private TableHead head(List<TablePart> all) {
    if (all.isEmpty()) {
      throw fault("the file is empty");
    }
    // One option may serve two files, of which only one has parts.
    List<TablePart> parts = part == null || all.get(0).name().isEmpty() ? all : named(all, part);
    if (parts.size() > MOST_SEARCHED) {
      throw several(parts);
    }
    List<TableHead> heads = parts.stream().map(TableHead::of).toList();
    List<TableHead> tables = heads.stream().filter(head -> head.refusal().isEmpty()).toList();
    if (tables.size() > 1) {
      throw several(tables.stream().map(head -> head.part).toList());
    }
    List<TablePart> unseen =
        heads.stream().filter(TableHead::isArchive).map(head -> head.part).toList();
    if (!tables.isEmpty() && !unseen.isEmpty()) {
      throw fault(
          "holds the table %s, and perhaps more in %s, which cannot be read inside an archive; unpack it first, or pick the table with %s"
              .formatted(
                  MessageText.quote(tables.get(0).part.name()),
                  names(unseen),
                  option.replaceFirst(",$", "")));
    }
    if (tables.isEmpty() && heads.size() > 1) {
      throw fault(
          "no part holds a table; "
              + heads.stream()
                  .map(
                      head ->
                          MessageText.quote(head.part.name()) + ": " + head.refusal().orElseThrow())
                  .collect(Collectors.joining("; ")));
    }
    return (tables.isEmpty() ? heads : tables).get(0);
  }

  private List<TablePart> named(List<TablePart> parts, String wanted) {
    return List.<Predicate<String>>of(
            wanted::equals, wanted::equalsIgnoreCase, name -> name.endsWith("/" + wanted))
        .stream()
        .map(reading -> parts.stream().filter(one -> reading.test(one.name())).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                fault(
                    "has no part %s; it holds %s"
                        .formatted(MessageText.quote(wanted), names(parts))));
  }

  private InvalidInputException several(List<TablePart> parts) {
    return fault(
        "holds %s; pick with %s from %s"
            .formatted(MessageText.count(parts.size(), "table"), option, names(parts)));
  }

  private static String names(List<TablePart> parts) {
    return MessageText.list(parts.stream().map(TablePart::name).toList());
  }

  private InvalidInputException fault(String message) {
    return new InvalidInputException(file + ": " + message);
  }
}
