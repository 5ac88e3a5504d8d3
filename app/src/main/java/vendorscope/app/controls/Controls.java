package vendorscope.app.controls;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import vendorscope.app.jobs.JobSlot;
import vendorscope.internal.graph.Tone;

/** Makes labels, buttons and rows in the window's style. Style classes are those of window.css. */
public final class Controls {
  private Controls() {}

  public static Label label(String text, String... styles) {
    Label label = styled(new Label(text), styles);
    label.setMnemonicParsing(false);
    return label;
  }

  /** A label that wraps and is never cut short. */
  public static Label paragraph(String text, String... styles) {
    Label label = label(text, styles);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  /** A label for a path, which gives up its beginning first. */
  public static Label path(String text, String... styles) {
    Label label = label(text, styles);
    label.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    return label;
  }

  public static Label chip(String text, Tone tone) {
    return rigid(label(text, "chip", style(tone)));
  }

  public static Button button(String id, String text, Runnable action, String... styles) {
    Button button = rigid(styled(new Button(text), styles));
    button.setId(id);
    button.setMnemonicParsing(false);
    button.setOnAction(event -> action.run());
    return button;
  }

  /** A button that shows only an icon, and says in its tooltip what it does. */
  public static Button sign(
      String id, Ikon icon, String meaning, Runnable action, String... styles) {
    Button button = explained(styled(button(id, "", action, styles), Styles.BUTTON_ICON), meaning);
    button.setGraphic(new FontIcon(icon));
    return button;
  }

  public static <T extends Labeled> T withIcon(Ikon icon, T control) {
    control.setGraphic(new FontIcon(icon));
    return control;
  }

  /** A button that stays down. */
  public static ToggleButton toggle(String id, String text, String... styles) {
    ToggleButton button = rigid(styled(new ToggleButton(text), styles));
    button.setId(id);
    button.setMnemonicParsing(false);
    return button;
  }

  /** A field that narrows a list. */
  public static TextField filter(String id, String prompt) {
    CustomTextField field = new CustomTextField();
    field.setId(id);
    field.setPromptText(prompt);
    field.setAccessibleText(prompt);
    field.setLeft(new FontIcon(Feather.FILTER));
    field.setMinWidth(90);
    return field;
  }

  /** Lets a column of things scroll, but never sideways. */
  public static ScrollPane scrolling(String name, Region content) {
    ScrollPane scroll = growing(new ScrollPane(content));
    content.setMinWidth(0);
    scroll.setFitToWidth(true);
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    scroll.setAccessibleText(name);
    // The skin paints into an image first, which doubles the work of every change.
    scroll
        .skinProperty()
        .addListener(
            (property, old, now) ->
                scroll.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
    return scroll;
  }

  public static Hyperlink link(String text, Runnable action) {
    Hyperlink link = new Hyperlink(text);
    link.setMnemonicParsing(false);
    link.setOnAction(event -> action.run());
    return link;
  }

  public static TextField field(String id, String prompt) {
    TextField field = new TextField();
    field.setId(id);
    field.setPromptText(prompt);
    field.setAccessibleText(prompt);
    return field;
  }

  /** A coloured box with a heading, if it is not empty, and more below it. */
  public static VBox callout(Tone tone, String heading, Node... body) {
    VBox box = styled(new VBox(), "callout", style(tone));
    if (!heading.isEmpty()) {
      box.getChildren().add(paragraph(heading, "strong"));
    }
    box.getChildren().addAll(body);
    return box;
  }

  public static HBox row(double spacing, Node... children) {
    HBox row = new HBox(spacing, children);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  /**
   * Gives a pane new children, and styles them at once. If a pulse had to make their skins, JavaFX
   * would follow it with another that repaints the whole window.
   */
  public static void fill(Pane pane, List<? extends Node> children) {
    List<? extends Node> added =
        children.stream().filter(child -> !pane.equals(child.getParent())).toList();
    arrange(pane.getChildren(), children);
    added.forEach(Controls::applyStyles);
  }

  /** Styles a node now, which gives its controls their skins, and not in the next pulse. */
  public static void applyStyles(Node node) {
    Scene scene = node.getScene();
    // A window that is not showing has no theme to take its colours from.
    if (scene != null && scene.getWindow() != null && scene.getWindow().isShowing()) {
      node.applyCss();
    }
  }

  /**
   * Makes a list of nodes equal to another. Those that stay are not taken out, which would cost
   * them their styles and the keyboard.
   */
  public static void arrange(List<Node> nodes, List<? extends Node> wanted) {
    nodes.retainAll(wanted);
    for (int i = 0; i < wanted.size(); i++) {
      Node node = wanted.get(i);
      if (i == nodes.size() || !nodes.get(i).equals(node)) {
        nodes.remove(node);
        nodes.add(i, node);
      }
    }
  }

  /** Whether the keyboard is in a node, or would be if the window were in front. */
  public static boolean hasKeyboard(Node node) {
    Node owner = node.getScene() == null ? null : node.getScene().getFocusOwner();
    return Stream.iterate(owner, Objects::nonNull, Node::getParent).anyMatch(node::equals);
  }

  public static Region spacer() {
    return growing(new Region());
  }

  /** Turns while a job runs. */
  public static Node spinner(JobSlot slot) {
    ProgressIndicator spinner = new ProgressIndicator();
    spinner.setMinSize(16, 16);
    spinner.setMaxSize(16, 16);
    spinner.setAccessibleText("Working");
    // A spinner that is merely hidden would keep the window repainting.
    spinner
        .progressProperty()
        .bind(
            slot.running()
                .map(running -> running ? ProgressIndicator.INDETERMINATE_PROGRESS : 0.0));
    return spinner;
  }

  /** A job's spinner and message with a Cancel button, visible only while it runs. */
  public static HBox progress(JobSlot slot, Runnable cancel) {
    return progress(slot, Optional.of(cancel));
  }

  /** The same, where another button cancels the job. */
  public static HBox progress(JobSlot slot) {
    return progress(slot, Optional.empty());
  }

  private static HBox progress(JobSlot slot, Optional<Runnable> cancel) {
    HBox row = shownWhen(slot.running(), row(8));
    // JavaFX styles hidden controls too, and most of these are never seen.
    follow(
        () -> {
          if (row.isVisible() && row.getChildren().isEmpty()) {
            Label message = label("", "muted");
            message.textProperty().bind(slot.message());
            row.getChildren().addAll(spinner(slot), message);
            cancel.ifPresent(run -> row.getChildren().add(rigid(link("Cancel", run))));
          }
        },
        row.visibleProperty());
    return row;
  }

  /** A wrapping label for a failure, visible only while there is one. */
  public static Label problem(ObservableValue<String> text) {
    Label label = paragraph("", "problem");
    label.textProperty().bind(text);
    return shownWhen(text.map(now -> !now.isEmpty()), label);
  }

  public static <T extends Node> T shownWhen(ObservableValue<Boolean> condition, T node) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(condition);
    return node;
  }

  public static <T extends Node> T enabledWhen(ObservableValue<Boolean> condition, T node) {
    node.disableProperty().bind(condition.map(enabled -> !enabled));
    return node;
  }

  public static <T extends Node> T styled(T node, String... styles) {
    node.getStyleClass().addAll(styles);
    return node;
  }

  public static <T extends Node> T growing(T node) {
    HBox.setHgrow(node, Priority.ALWAYS);
    VBox.setVgrow(node, Priority.ALWAYS);
    return node;
  }

  /** Keeps a control from being squeezed until its text is cut. */
  public static <T extends Region> T rigid(T region) {
    region.setMinWidth(Region.USE_PREF_SIZE);
    return region;
  }

  public static <T extends Control> T explained(T control, String meaning) {
    Tips.on(control, () -> meaning);
    control.setAccessibleText(meaning);
    return control;
  }

  /** Cells that show a node made from their item, and never ask the list to scroll sideways. */
  public static <T> ListView<T> list(
      String id, String name, Function<T, Node> view, Function<T, String> words) {
    return list(
        id,
        name,
        () ->
            new ListCell<>() {
              @Override
              protected void updateItem(T item, boolean empty) {
                super.updateItem(item, empty);
                setPrefWidth(0);
                setGraphic(empty ? null : view.apply(item));
                setAccessibleText(empty ? null : words.apply(item));
              }
            });
  }

  /** The same with cells of the caller's own. */
  public static <T> ListView<T> list(String id, String name, Supplier<ListCell<T>> cells) {
    ListView<T> list = styled(new ListView<>(), "plain-list");
    list.setId(id);
    list.setAccessibleText(name);
    list.setCellFactory(owner -> cells.get());
    return list;
  }

  /** Runs something now, and again whenever one of the values changes. */
  public static void follow(Runnable update, ObservableValue<?>... values) {
    for (ObservableValue<?> value : values) {
      value.addListener((property, old, now) -> update.run());
    }
    update.run();
  }

  /** The style class of a tone. */
  public static String style(Tone tone) {
    return tone.name().toLowerCase(Locale.ROOT);
  }

  public static MenuItem item(String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    return item;
  }

  /** A menu item with a tick, which only rebuilding the menu changes. */
  public static MenuItem item(String text, boolean ticked, Runnable action) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.setMnemonicParsing(false);
    item.setSelected(ticked);
    item.setOnAction(
        event -> {
          item.setSelected(ticked);
          action.run();
        });
    return item;
  }
}
