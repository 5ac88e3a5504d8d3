package vendorscope.app.changes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Tips;
import vendorscope.internal.comparison.Concern;
import vendorscope.internal.comparison.Remark;
import vendorscope.internal.comparison.RemarkWords;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Words;

/**
 * A line of labels, the worst first. Those that do not fit are counted, in the colour of the worst
 * of them.
 */
final class RemarkChips extends Region {
  private static final double GAP = 4;
  private static final double NARROWEST = 70;

  /** {@code full} is for the tooltip. */
  record Chip(String text, String full, Concern concern) {}

  private final List<Chip> chips;
  private final List<Label> labels = new ArrayList<>();

  /** For each chip but the first, the label that stands for it and all after it. */
  private final List<Label> rests = new ArrayList<>();

  RemarkChips(List<Chip> chips) {
    this.chips = chips;
    for (int i = 0; i < chips.size(); i++) {
      labels.add(label(chips.get(i).text(), chips.get(i).concern()));
      if (i > 0) {
        rests.add(label("+" + (chips.size() - i), chips.get(i).concern()));
      }
    }
    getChildren().addAll(labels);
    getChildren().addAll(rests);
    Tips.on(this, chips.stream().map(Chip::full).collect(Collectors.joining("\n")));
  }

  /** A remark with all its words, in its colour. */
  static Label inFull(Remark remark) {
    return Controls.paragraph(
        Words.capitalised(RemarkWords.of(remark).full()), "headline", style(remark.concern()));
  }

  /** The style class of a concern. */
  static String style(Concern concern) {
    return Controls.style(tone(concern));
  }

  private static Tone tone(Concern concern) {
    return switch (concern) {
      case BROKEN -> Tone.MISSING;
      case WORTH_A_LOOK -> Tone.WARNING;
      case PINNED -> Tone.PINNED;
      case PASSED -> Tone.PASSED;
      case NONE -> Tone.GROUP;
    };
  }

  @Override
  protected double computePrefWidth(double height) {
    return 2000;
  }

  @Override
  protected double computePrefHeight(double width) {
    return 20;
  }

  @Override
  protected double computeMinWidth(double height) {
    return 0;
  }

  @Override
  protected void layoutChildren() {
    int shown = 0;
    double x = 0;
    while (shown < chips.size()) {
      Label label = labels.get(shown);
      double room =
          getWidth() - x - (shown < rests.size() ? rests.get(shown).prefWidth(-1) + GAP : 0);
      if (shown > 0 && room < Math.min(NARROWEST, label.prefWidth(-1))) {
        break;
      }
      x = place(label, x, Math.min(room, label.prefWidth(-1)));
      shown++;
    }
    for (int i = 0; i < labels.size(); i++) {
      labels.get(i).setVisible(i < shown);
      if (i > 0) {
        Label rest = rests.get(i - 1);
        rest.setVisible(i == shown);
        place(rest, x, rest.prefWidth(-1));
      }
    }
  }

  private double place(Label label, double x, double width) {
    double height = snapSizeY(label.prefHeight(-1));
    label.resizeRelocate(x, snapPositionY((getHeight() - height) / 2), snapSizeX(width), height);
    return x + snapSizeX(width) + GAP;
  }

  private static Label label(String text, Concern concern) {
    return concern == Concern.NONE
        ? Controls.label(text, "muted")
        : Controls.label(text, "remark", style(concern));
  }
}
