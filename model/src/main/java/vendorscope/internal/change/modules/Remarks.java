package vendorscope.internal.change.modules;

import java.util.List;
import java.util.stream.Stream;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;

/** What a plan will say. Immutable, so that an attempt which is given up leaves no words behind. */
record Remarks(
    List<String> outcomes,
    List<Note> notes,
    List<String> questions,
    List<ChangeException> failures) {
  static final Remarks NONE = new Remarks(List.of(), List.of(), List.of(), List.of());

  static Remarks outcome(String text) {
    return new Remarks(List.of(text), List.of(), List.of(), List.of());
  }

  static Remarks note(String text) {
    return note(Note.Kind.OTHER, text);
  }

  static Remarks note(Note.Kind kind, String text) {
    return note(new Note(kind, text, List.of(), List.of()));
  }

  static Remarks note(Note note) {
    return new Remarks(List.of(), List.of(note), List.of(), List.of());
  }

  static Remarks question(String text) {
    return new Remarks(List.of(), List.of(), List.of(text), List.of());
  }

  static Remarks failure(ChangeException why) {
    return new Remarks(List.of(), List.of(), List.of(), List.of(why));
  }

  /** Says nothing twice. */
  Remarks plus(Remarks other) {
    return new Remarks(
        both(outcomes, other.outcomes),
        both(notes, other.notes),
        both(questions, other.questions),
        both(failures, other.failures));
  }

  void addTo(SavePlan plan) {
    outcomes.forEach(plan::outcome);
    notes.forEach(plan::note);
    questions.forEach(plan::question);
    failures.forEach(plan::failure);
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
