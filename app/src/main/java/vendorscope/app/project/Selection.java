package vendorscope.app.project;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.view.layout.Link;

/** What is selected, which the views and the inspector share. */
public final class Selection {

  private final ObjectProperty<Optional<Subject>> subject =
      new SimpleObjectProperty<>(Optional.empty());

  private final ObjectProperty<Optional<Link>> link = new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<List<Subject>> lit = new SimpleObjectProperty<>(List.of());
  private final StringProperty finding = new SimpleStringProperty("");

  /** What the tour points at. It stands out while nothing is selected. */
  public ObjectProperty<List<Subject>> lit() {
    return lit;
  }

  public ReadOnlyObjectProperty<Optional<Subject>> subject() {
    return subject;
  }

  /** The selected line of the graph. At most one of this and the selection is present. */
  public ReadOnlyObjectProperty<Optional<Link>> link() {
    return link;
  }

  /** The key of the finding that was picked, or "". Any other selection clears it. */
  public StringProperty finding() {
    return finding;
  }

  public void select(@Nullable Subject next) {
    finding.set("");
    link.set(Optional.empty());
    subject.set(Optional.ofNullable(next));
  }

  public void selectLink(Link line) {
    finding.set("");
    subject.set(Optional.empty());
    link.set(Optional.of(line));
  }
}
