package io.troymm.analysis.detail;

import io.troymm.analysis.StudyResults;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;

/**
 * The curves behind some {@link StudyResults}. Immutable.
 *
 * <p>Their types may change in any release, so no exported method may return them. This class reads
 * the private field that holds them, as any code in the same module may.
 */
public final class StudyDetails {
  private static final VarHandle RECORDS = recordsField();

  private final List<?> records;

  private StudyDetails(List<?> records) {
    this.records = records;
  }

  public static StudyDetails of(StudyResults results) {
    return new StudyDetails((List<?>) RECORDS.get(results));
  }

  /** Returns the results of one type, in the order in which they were computed. */
  public <T extends Record> List<T> records(Class<T> type) {
    return records.stream().filter(type::isInstance).map(type::cast).toList();
  }

  private static VarHandle recordsField() {
    try {
      return MethodHandles.privateLookupIn(StudyResults.class, MethodHandles.lookup())
          .findVarHandle(StudyResults.class, "records", List.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("StudyResults has no list of records", e);
    }
  }
}
