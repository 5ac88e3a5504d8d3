package vendorscope.app.inspector;

import java.util.function.Supplier;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Tips;

/** A label that, if it has a meaning, is underlined and explained when the pointer rests on it. */
final class TermLabel extends Label {
  private static final String EXPLAINED = "term";

  private @Nullable Supplier<String> meaning;

  TermLabel(String text, String style) {
    super(text);
    setMnemonicParsing(false);
    Tips.on(Controls.styled(this, style), () -> meaning == null ? "" : meaning.get());
  }

  TermLabel meaning(@Nullable Supplier<String> words) {
    if (words == null) {
      getStyleClass().remove(EXPLAINED);
    } else if (meaning == null) {
      getStyleClass().add(EXPLAINED);
    }
    meaning = words;
    return this;
  }
}
