package io.troymm.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
  private static final String TEXT = "name = \"Zürich €\"\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameText(String charset, boolean marked) throws IOException {
    Path file = folder.resolve("file");
    Files.write(file, ((marked ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset)));
    assertThat(read(file)).isEqualTo(TEXT);
  }

  @Test
  void aCharacterAcrossTheEndOfTheSampleIsStillUtf8() throws IOException {
    String text = "a".repeat(65_535) + "€";
    assertThat(read(Files.writeString(folder.resolve("file"), text))).isEqualTo(text);
  }

  @Test
  void aMissingFileAndAFolderAreNamed() {
    assertThatThrownBy(() -> read(folder.resolve("gone")))
        .hasMessageEndingWith("gone: no such file");
    assertThatThrownBy(() -> read(folder)).hasMessageContaining("is a folder");
  }

  private static String read(Path file) throws IOException {
    StringWriter text = new StringWriter();
    try (Reader reader = TextFiles.open(file)) {
      reader.transferTo(text);
    }
    return text.toString();
  }
}
