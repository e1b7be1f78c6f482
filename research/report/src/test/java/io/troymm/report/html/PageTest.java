package io.troymm.report.html;

import static io.troymm.fixtures.pages.Browser.AWKWARD_NAME;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.troymm.fixtures.pages.Browser;
import io.troymm.fixtures.pages.Browser.View;
import io.troymm.fixtures.pages.Pages;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  private static final ChartAxis POSITION = ChartAxis.linear("Position", "oz");
  private static final ChartAxis OFFSET = ChartAxis.linear("Offset", "bp");
  private static final double[] X = {1, 2, 3};
  private static final double[] Y = {-0.5, 0.1 + 0.2, NaN};

  @Test
  void csvSharesRowsBetweenSeriesAtTheSamePlacesAndKeepsEveryDigit() {
    Chart chart =
        new Chart("Quotes", POSITION, OFFSET)
            .add(Series.line("bid", X, Y))
            .add(Series.scatter("seen", new double[] {7}, new double[] {8}))
            .addOnRight(ChartAxis.linear("Rate", "oz/min"), Series.line("hedge", X, X).errors(X));
    assertThat(rows(chart))
        .containsExactly(
            List.of(
                "Position (oz)",
                "bid (bp)",
                "seen (bp)",
                "hedge (oz/min)",
                "hedge, standard error (oz/min)"),
            List.of("1", "-0.5", "", "1", "1"),
            List.of("2", "0.30000000000000004", "", "2", "2"),
            List.of("3", "", "", "3", "3"),
            List.of("7", "", "8", "", ""));
  }

  @Test
  void csvOfAHeatMapHasARowForEachCell() {
    double[][] values = {{11, 12}, {21, 22}, {31, 32}};
    assertThat(rows(new HeatMap("Map", POSITION, X, POSITION, new double[] {5, 6}, OFFSET, values)))
        .hasSize(7)
        .contains(List.of("1", "6", "12"), List.of("3", "5", "31"));
  }

  @Test
  void csvWritesTimesInUtc() {
    Series point = Series.line("efp", new double[] {1_705_071_600}, new double[] {1});
    assertThat(rows(new Chart("Day", ChartAxis.time(), OFFSET).add(point)))
        .contains(List.of("2024-01-12T15:00:00Z", "1"));
  }

  @Test
  void namesStayTextInMarkupAndCsv() {
    String html = everyKindOfFigure().html();
    assertThat(html).doesNotContain("<img src=x");
    assertThat(Pages.tables(html))
        .flatMap(Pages.Data::rows)
        .flatMap(row -> row)
        .contains("'" + AWKWARD_NAME)
        .noneMatch(cell -> cell.startsWith("="));
  }

  @Test
  void carriesTheChartLibraryWithItsLicences() {
    assertThat(new Page("Empty").html())
        .contains("Apache ECharts\nCopyright", "Apache License", "Mike Bostock")
        .doesNotContain("<script src", "<link");
  }

  @Test
  void refusesValuesThatDoNotMatchTheirPlaces() {
    assertThatIllegalArgumentException().isThrownBy(() -> Series.line("bid", X, new double[2]));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new HeatMap("Map", POSITION, X, POSITION, X, OFFSET, new double[3][2]));
  }

  @Test
  void chromiumDrawsEveryKindOfFigureAndShowsNamesAsText(@TempDir Path scratch) throws Exception {
    View view = Browser.openSound(everyKindOfFigure().html(), scratch);
    assertThat(view.text()).startsWith(AWKWARD_NAME);
    assertThat(view.drawings())
        .allSatisfy(
            drawing -> {
              assertThat(drawing.tooltips()).allMatch(tooltip -> tooltip.contains(AWKWARD_NAME));
              assertThat(drawing.svg()).contains("&lt;img src=x").doesNotContain("<img");
            });
  }

  @Test
  void chromiumCheckNoticesAnElementThatWasNotEscaped(@TempDir Path scratch) throws Exception {
    String html =
        new Page("Title").note("marker").html().replace("<p>marker", "<p>" + AWKWARD_NAME);
    assertThat(Browser.open(html, scratch).faults()).anyMatch(fault -> fault.contains("<img"));
  }

  private static List<List<String>> rows(Figure figure) {
    return Pages.tables(new Page("Page").figure(figure).html()).get(0).rows();
  }

  static Page everyKindOfFigure() {
    String name = AWKWARD_NAME;
    List<String> names = List.of(name, "b", "c");
    ChartAxis named = ChartAxis.linear(name, name);
    double[] small = {0.1, 0.2, 0.3};
    return new Page(name)
        .section(name)
        .note(name)
        .warning(name)
        .table(names, List.of(names, names))
        .figure(
            new Chart(name, named, named)
                .add(Series.line(name, X, Y).dashed())
                .add(Series.band("band", X, small, X))
                .addOnRight(named, Series.steps("steps", X, X)))
        .figure(
            new Chart(name, ChartAxis.log(name, name), named)
                .add(Series.scatter(name, X, X).labels(names).errors(small)))
        .figure(
            new Chart(name, ChartAxis.categories(name, names), named)
                .add(Series.bars(name, X))
                .add(Series.bars("more", small))
                .stacked())
        .figure(new HeatMap(name, named, X, named, X, named, new double[][] {X, Y, small}))
        .figure(
            new Chart(name, ChartAxis.time(), named)
                .add(Series.line(name, new double[] {1.7e9, 1.7001e9, 1.7003e9}, X))
                .wide());
  }
}
