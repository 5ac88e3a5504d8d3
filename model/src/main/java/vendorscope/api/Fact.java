package vendorscope.api;

import java.util.Map;

/** One thing that is known of a dependency. */
public interface Fact {
  /** Such as "licence". */
  String name();

  /** For people, so the wording may change. It may be empty. */
  String text();

  /**
   * Its keys and values, as JSON would have them: text, numbers, booleans and lists. Keys without a
   * value are left out.
   */
  Map<String, Object> values();
}
