package vendorscope.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vendorscope.internal.project.InputException;
import vendorscope.internal.source.GoStrings;

/** The part of Go's templates that {@code list -f} knows: fields, and {@code join}. */
final class Template {
  private static final Pattern ACTION =
      Pattern.compile(
          "\\{\\{\\s*(?:\\.([\\w.]+)|join\\s+\\.([\\w.]+)\\s+\"((?:[^\"\\\\]|\\\\.)*)\")\\s*}}");

  private final String text;

  Template(String text) {
    this.text = text;
    if (ACTION.matcher(text).replaceAll("").contains("{{")) {
      throw new InputException("The template may use only {{.Field}} and {{join .Field \"sep\"}}.");
    }
    ACTION
        .matcher(text)
        .results()
        .forEach(
            action ->
                PackageFields.requireKnown(
                    requireNonNullElse(action.group(1), action.group(2)).split("\\.", -1)[0]));
  }

  String fill(Function<String, Object> fields) {
    return ACTION
        .matcher(text)
        .replaceAll(
            action -> {
              String[] path = requireNonNullElse(action.group(1), action.group(2)).split("\\.", -1);
              Object value = fields.apply(path[0]);
              for (int i = 1; i < path.length; i++) {
                value =
                    value instanceof Map<?, ?> object && object.get(path[i]) != null
                        ? object.get(path[i])
                        : "";
              }
              return Matcher.quoteReplacement(
                  action.group(3) == null
                      ? show(value)
                      : join(value, GoStrings.unescape(action.group(3)).orElse(action.group(3))));
            });
  }

  private static String join(Object value, String separator) {
    if (value instanceof List<?> items) {
      return items.stream().map(String::valueOf).collect(Collectors.joining(separator));
    }
    throw new InputException("join needs a field that is a list, such as .Imports.");
  }

  private static String show(Object value) {
    if (value instanceof Map<?, ?> object) {
      return object.isEmpty()
          ? "<nil>"
          : object.containsKey("Err") ? String.valueOf(object.get("Err")) : showModule(object);
    }
    return value instanceof List<?> ? "[" + join(value, " ") + "]" : value.toString();
  }

  private static String showModule(Map<?, ?> module) {
    String version = module.containsKey("Version") ? " " + module.get("Version") : "";
    return module.get("Path")
        + version
        + (module.get("Replace") instanceof Map<?, ?> replace ? " => " + showModule(replace) : "");
  }
}
