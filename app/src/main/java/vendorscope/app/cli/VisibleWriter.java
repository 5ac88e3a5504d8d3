package vendorscope.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import vendorscope.internal.project.Words;

/** Spells out control characters, so that text from a project cannot command the terminal. */
final class VisibleWriter extends FilterWriter {
  VisibleWriter(OutputStream target) {
    super(new BufferedWriter(new OutputStreamWriter(target, UTF_8)));
  }

  @Override
  public void write(int character) throws IOException {
    write(Character.toString(character));
  }

  @Override
  public void write(char[] text, int start, int length) throws IOException {
    write(new String(text, start, length));
  }

  @Override
  public void write(String text, int start, int length) throws IOException {
    out.write(Words.visible(text.substring(start, start + length)));
  }
}
