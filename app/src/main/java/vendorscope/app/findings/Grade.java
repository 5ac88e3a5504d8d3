package vendorscope.app.findings;

import java.util.Locale;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import vendorscope.app.controls.Controls;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.graph.Tone;

/** How a finding is sorted and coloured: by its severity, unless it has been accepted. */
public enum Grade {
  ERROR(Tone.MISSING, Feather.X_OCTAGON),
  WARNING(Tone.WARNING, Feather.ALERT_TRIANGLE),
  NOTE(Tone.GROUP, Feather.INFO),
  ACCEPTED(Tone.GROUP, Feather.CHECK);

  private final Tone tone;
  private final Feather icon;

  Grade(Tone tone, Feather icon) {
    this.tone = tone;
    this.icon = icon;
  }

  public static Grade of(Finding finding) {
    if (finding.accepted() != null) {
      return ACCEPTED;
    }
    return switch (finding.severity()) {
      case ERROR -> ERROR;
      case WARNING -> WARNING;
      case NOTE -> NOTE;
    };
  }

  public Tone tone() {
    return tone;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String plural() {
    return name().charAt(0) + word().substring(1) + (this == ACCEPTED ? "" : "s");
  }

  Node icon() {
    return Controls.styled(new FontIcon(icon), "grade", word());
  }
}
