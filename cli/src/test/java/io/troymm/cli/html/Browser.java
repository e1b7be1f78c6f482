package io.troymm.cli.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens a page in headless Chromium, hovers over every series, and tells what a reader sees. */
public final class Browser {
  /** A name that would run a script, end one, or start a formula if it did not stay text. */
  public static final String AWKWARD_NAME = "=1+1</script><img src=x onerror=fail()>{a}&amp;";

  /** What a page showed. Faults are script errors, blocked loads and elements made from names. */
  public record View(String text, List<String> faults, List<Drawing> drawings) {}

  /** What one figure showed; its image is a data address. */
  public record Drawing(
      String title, List<String> axes, List<String> tooltips, int pointsInView, String image) {
    /** Returns the file behind the figure's SVG link. */
    public String svg() {
      assertThat(image).startsWith("data:image/svg+xml");
      return URLDecoder.decode(image.substring(image.indexOf(',') + 1), UTF_8);
    }
  }

  private Browser() {}

  /** Skips the calling test if there is no Chromium, at {@code $CHROMIUM} or on the path. */
  public static Path require() {
    Stream<Path> onPath =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
    Optional<Path> found =
        Stream.concat(Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent(), "Chromium is not installed");
    return found.orElseThrow();
  }

  /** Opens a page and checks that it ran cleanly, and that every figure is drawn and labelled. */
  public static View openSound(String html, Path scratch) throws Exception {
    View view = open(html, scratch);
    assertThat(view.faults()).isEmpty();
    assertThat(view.drawings()).hasSize(Pages.tables(html).size()).isNotEmpty();
    for (Drawing drawing : view.drawings()) {
      assertThat(drawing.pointsInView()).as(drawing.title()).isPositive();
      assertThat(drawing.tooltips()).as(drawing.title()).isNotEmpty();
      assertThat(drawing.axes()).as(drawing.title()).allMatch(a -> a.matches(".+ \\(.+\\)"));
    }
    return view;
  }

  static View open(String html, Path scratch) throws Exception {
    Path page = scratch.resolve("probed.html");
    Files.writeString(page, html.replace("</head>", "<script>" + probe() + "</script></head>"));
    List<String> command = new ArrayList<>(List.of(require().toString()));
    command.addAll(
        List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--user-data-dir=" + scratch.resolve("profile"),
            "--window-size=1330,900",
            "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(page.toUri().toString());
    Path dom = scratch.resolve("dom.html");
    Path log = scratch.resolve("chromium.log");
    Process chromium =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(chromium.waitFor(5, TimeUnit.MINUTES)).as("Chromium ended").isTrue();
    } finally {
      chromium.destroyForcibly();
    }
    Matcher result = Pattern.compile("data-view=\"([^\"]+)\"").matcher(Files.readString(dom));
    assertThat(result.find()).as("the page loaded:%n%s", Files.readString(log)).isTrue();
    return new ObjectMapper().readValue(URLDecoder.decode(result.group(1), UTF_8), View.class);
  }

  private static String probe() throws IOException {
    try (InputStream script = Browser.class.getResourceAsStream("probe.js")) {
      return new String(script.readAllBytes(), UTF_8);
    }
  }
}
