package io.troymm.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import org.junit.jupiter.api.Test;

class ExportedApiTest {
  @Test
  void studyResultsOfferNoRecordOfAnUnexportedType() {
    assertThat(StudyResults.class.getMethods())
        .extracting(Method::toGenericString)
        .noneMatch(
            signature -> signature.contains("Record") || signature.contains("analysis.study"));
  }
}
