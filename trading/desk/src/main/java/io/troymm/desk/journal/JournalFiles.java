package io.troymm.desk.journal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The names of a journal's files.
 *
 * @param first the name of segment 0, which need not exist any more
 */
public record JournalFiles(Path first) {
  /** Returns the name of a segment. */
  public Path segment(long number) {
    return number == 0 ? first : sibling(Long.toString(number));
  }

  /** Returns the numbers of the segments that exist, in order. An empty first file is none. */
  public List<Long> numbers() throws IOException {
    String prefix = first.getFileName() + ".";
    List<Long> numbers = new ArrayList<>();
    if (Files.exists(first) && (Files.size(first) > 0 || !Files.isRegularFile(first))) {
      numbers.add(0L);
    }
    try (Stream<Path> files = Files.list(folder())) {
      files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.startsWith(prefix))
          .map(name -> name.substring(prefix.length()))
          .filter(suffix -> suffix.matches("[1-9][0-9]{0,11}"))
          .map(Long::valueOf)
          .sorted()
          .forEach(numbers::add);
    }
    return numbers;
  }

  /** Deletes every segment, once all have been found to be a journal's. */
  public void delete() throws IOException {
    List<Long> numbers = numbers();
    for (long number : numbers) {
      Segment.requireJournal(segment(number));
    }
    for (long number : numbers) {
      Files.delete(segment(number));
    }
  }

  Path folder() {
    return requireNonNull(first.toAbsolutePath().getParent());
  }

  Path sibling(String suffix) {
    return first.resolveSibling(first.getFileName() + "." + suffix);
  }
}
