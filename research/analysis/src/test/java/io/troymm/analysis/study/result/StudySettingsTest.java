package io.troymm.analysis.study.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.fixtures.Models;
import io.troymm.solver.Model;
import org.junit.jupiter.api.Test;

class StudySettingsTest {
  @Test
  void aLongHorizonCostsNoMoreThanAFewHours() {
    Model year = Models.gold().toBuilder().horizonDays(365).build();
    assertThat(StudySettings.defaultDuration(year)).isEqualTo(3 / 24.0);
    assertThat(StudySettings.defaultDuration(Models.gold())).isEqualTo(Models.gold().horizon());
  }
}
