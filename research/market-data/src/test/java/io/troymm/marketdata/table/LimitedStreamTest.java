package io.troymm.marketdata.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class LimitedStreamTest {
  @Test
  void itGivesEightGibibytesAndNotAByteMore() throws IOException {
    var endless =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            return length;
          }
        };
    var limited = new LimitedStream(endless);
    byte[] mebibyte = new byte[1 << 20];

    for (int i = 0; i < 8 << 10; i++) {
      assertThat(limited.read(mebibyte)).isEqualTo(mebibyte.length);
    }
    assertThatThrownBy(limited::read).hasMessageContaining("limit of 8 GiB");
  }
}
