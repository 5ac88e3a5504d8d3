package vendorscope.internal.text.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import vendorscope.internal.project.InputException;
import vendorscope.internal.text.Lines;
import vendorscope.internal.text.yaml.YamlNode.Field;
import vendorscope.internal.text.yaml.YamlNode.Mapping;
import vendorscope.internal.text.yaml.YamlNode.Scalar;
import vendorscope.internal.text.yaml.YamlNode.Sequence;

/**
 * Builds nodes from SnakeYAML's events. Its own composer would give an alias the position of its
 * anchor, and an edit there would change every other use too.
 */
final class YamlReader {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_ALIASES = 10_000;
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

  private static final Pattern CONTENT = Pattern.compile("(?m)^(?!---|\\.\\.\\.)[ \\t]*[^#\\s]");

  private final Path file;
  private final String text;
  private final Parser parser;
  private final boolean narrow;
  private final List<Skipped> skipped = new ArrayList<>();
  private int aliases;
  private final Map<String, YamlNode> anchors = new HashMap<>();

  YamlReader(Path file, String text) {
    this.file = file;
    this.text = text;
    narrow = text.codePointCount(0, text.length()) == text.length();
    parser = new ParserImpl(new StreamReader(text), new LoaderOptions());
  }

  /** The first document; a null scalar if there is none. */
  YamlNode read() {
    try {
      parser.getEvent();
      if (parser.getEvent().is(Event.ID.StreamEnd)) {
        return new Scalar(null, 0, 0);
      }
      YamlNode root = node(0);
      Matcher rest = CONTENT.matcher(text);
      if (rest.find(offset(parser.getEvent().getEndMark()))) {
        skipped.add(new Skipped(Skipped.Kind.LATER_DOCUMENT, "", rest.start()));
      }
      return root;
    } catch (MarkedYAMLException e) {
      throw InputException.at(
          file, e.getProblemMark().getLine() + 1, "not valid YAML: " + e.getProblem());
    } catch (ReaderException e) {
      throw InputException.at(
          file,
          Lines.number(text, Math.max(0, text.indexOf(e.getCodePoint()))),
          "not valid YAML: it holds the control character U+"
              + HexFormat.of().withUpperCase().toHexDigits((char) e.getCodePoint())
              + ". Is the file UTF-8?");
    } catch (YAMLException | NumberFormatException e) {
      throw new InputException(file + ": not valid YAML: " + e.getMessage(), e);
    }
  }

  /** What {@link #read} has left out. */
  List<Skipped> skipped() {
    return List.copyOf(skipped);
  }

  private YamlNode node(int depth) {
    Event event = parser.getEvent();
    int start = offset(event.getStartMark());
    int end = offset(event.getEndMark());
    int line = event.getStartMark().getLine() + 1;
    if (depth > MAX_DEPTH) {
      throw InputException.at(file, line, "nested more than " + MAX_DEPTH + " deep");
    }
    if (event instanceof AliasEvent alias) {
      if (++aliases > MAX_ALIASES) {
        throw InputException.at(file, line, "more than " + MAX_ALIASES + " aliases");
      }
      YamlNode target = anchors.get(alias.getAnchor());
      if (target == null) {
        throw InputException.at(file, line, "unknown anchor " + alias.getAnchor());
      }
      return target instanceof Scalar scalar ? new Scalar(scalar.value(), start, end) : target;
    }
    YamlNode node;
    if (event instanceof ScalarEvent scalar) {
      node =
          new Scalar(
              scalar.isPlain() && NULLS.contains(scalar.getValue()) ? null : scalar.getValue(),
              start,
              end);
    } else {
      node = collection((CollectionStartEvent) event, start, depth);
    }
    String anchor = ((NodeEvent) event).getAnchor();
    if (anchor != null) {
      anchors.put(anchor, node);
    }
    return node;
  }

  private YamlNode collection(CollectionStartEvent opening, int start, int depth) {
    List<YamlNode> children = new ArrayList<>();
    int end = start;
    while (!parser.checkEvent(Event.ID.MappingEnd) && !parser.checkEvent(Event.ID.SequenceEnd)) {
      end = Math.max(end, offset(parser.peekEvent().getEndMark()));
      YamlNode child = node(depth + 1);
      children.add(child);
      end = Math.max(end, child.end());
    }
    // A block's closing event lies at the next token, beyond any comments: only brackets count.
    Event closing = parser.getEvent();
    end = opening.isFlow() ? offset(closing.getEndMark()) : end;
    if (!(opening instanceof MappingStartEvent)) {
      return new Sequence(children, opening.isFlow(), start, end);
    }
    Map<String, Field> fields = new LinkedHashMap<>();
    Map<String, Scalar> written = new HashMap<>();
    for (int i = 0; i + 1 < children.size(); i += 2) {
      if (children.get(i) instanceof Scalar key && key.value() != null) {
        if (key.value().equals("<<") && children.get(i + 1) instanceof Mapping merged) {
          fields.putAll(merged.fields());
        } else {
          fields.put(key.value(), new Field(key, children.get(i + 1)));
          Scalar earlier = written.put(key.value(), key);
          if (earlier != null) {
            skipped.add(new Skipped(Skipped.Kind.REPEATED_KEY, key.value(), earlier.start()));
          }
        }
      } else {
        skipped.add(new Skipped(Skipped.Kind.ODD_KEY, "", children.get(i).start()));
      }
    }
    return new Mapping(fields, opening.isFlow(), start, end);
  }

  /** SnakeYAML counts code points, strings count chars. */
  private int offset(Mark mark) {
    return narrow ? mark.getIndex() : text.offsetByCodePoints(0, mark.getIndex());
  }
}
