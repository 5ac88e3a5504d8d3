package vendorscope.internal.library;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.text.Spdx;

/**
 * Recognises the common licences by their wording. A text that departs from it is not recognised.
 */
final class LicenceText {
  /**
   * Phrases that must come in this order, the whole no longer than the licence with a holder's name
   * in it.
   */
  private record Shape(String id, Pattern pattern, int longest) {
    Shape(String id, int longest, String... phrases) {
      this(id, Pattern.compile(String.join(".*?", phrases)), longest);
    }

    boolean in(String text) {
      return pattern.matcher(text).results().anyMatch(found -> found.group().length() <= longest);
    }
  }

  private static final int ANY = Integer.MAX_VALUE;
  private static final String BSD =
      "redistribution and use in source and binary forms with or without modification are permitted"
          + " provided.{0,80}source code must retain.{0,160}binary form must"
          + " reproduce.{0,200}provided with the distribution";
  private static final String BSD_END = "possibility of such damage";
  private static final String ISC =
      "permission to use copy modify and (?:or )?distribute this software for any purpose with or"
          + " without fee is hereby granted";
  private static final String GNU = "modify it under the terms of the gnu ";
  private static final String PUBLISHED =
      "(?: as published by the free software foundation)?(?: either)? version ";
  private static final String APACHE = "Apache-2.0";
  private static final List<Shape> SHAPES =
      List.of(
          new Shape(
              "MIT",
              1030,
              "permission is hereby granted free of charge to any person obtaining a copy",
              "sublicense and or sell",
              "shall be included in all copies or substantial portions",
              "other dealings in the software"),
          new Shape(
              "BSD-3-Clause",
              1600,
              BSD + ".{0,200}endorse or promote.{0,110}this software is provided",
              BSD_END),
          new Shape("BSD-2-Clause", 1330, BSD + " this software is provided", BSD_END),
          new Shape("ISC", 730, ISC + " provided that the above", "performance of this software"),
          new Shape("0BSD", 630, ISC + " the software is provided", "performance of this software"),
          new Shape(
              APACHE,
              10_500,
              "apache license version 2 0 january 2004",
              "grant of patent license",
              "accepting warranty or additional liability"),
          new Shape(APACHE, 200, "licensed under the apache license version 2 0"),
          new Shape(
              "MPL-2.0", 16_000, "mozilla public license version 2 0 1 definitions", "exhibit a"),
          new Shape("MPL-2.0", ANY, "subject to the terms of the mozilla public license v 2 0"),
          new Shape("EUPL-1.1", ANY, "european union public licen[cs]e v 1 1 eupl"),
          new Shape("EUPL-1.2", ANY, "european union public licen[cs]e v 1 2 eupl"),
          new Shape("EUPL-1.2", ANY, "licensed under the eupl (?:version |v ?)?1 2"),
          new Shape(
              "CDDL-1.0",
              ANY,
              "common development and distribution license (?:cddl )?version 1 0 1 definitions"),
          new Shape(
              "CDDL-1.1",
              ANY,
              "common development and distribution license (?:cddl )?version 1 1 1 definitions"),
          new Shape("OSL-3.0", ANY, "licensed under the open software license version 3 0"),
          new Shape("EPL-1.0", ANY, "eclipse public license v 1 0 the accompanying program"),
          new Shape("GPL-2.0", ANY, GNU + "general public license" + PUBLISHED + "2 (?!1)"),
          new Shape("GPL-3.0", ANY, GNU + "general public license" + PUBLISHED + "3"),
          new Shape("LGPL-2.1", ANY, GNU + "lesser general public license" + PUBLISHED + "2 1"),
          new Shape("LGPL-3.0", ANY, GNU + "lesser general public license" + PUBLISHED + "3"),
          new Shape("AGPL-3.0", ANY, GNU + "affero general public license" + PUBLISHED + "3"),
          new Shape("EPL-2.0", ANY, "eclipse public license v 2 0 the accompanying program"),
          new Shape("GPL-2.0", ANY, "gnu general public license version 2 june 1991 copyright"),
          new Shape("GPL-3.0", ANY, "gnu general public license version 3 29 june 2007 copyright"),
          new Shape(
              "LGPL-2.1",
              ANY,
              "gnu lesser general public license version 2 1 february 1999 copyright"),
          new Shape(
              "LGPL-3.0",
              ANY,
              "gnu lesser general public license version 3 29 june 2007 copyright"),
          new Shape(
              "AGPL-3.0",
              ANY,
              "gnu affero general public license version 3 19 november 2007 copyright"),
          new Shape(
              "Unlicense",
              1200,
              "this is free and unencumbered software released into the public domain",
              "other dealings in the software"),
          new Shape("CC0-1.0", ANY, "cc0 1 0 universal", "statement of purpose"),
          new Shape(
              "CC-BY-4.0", ANY, "creative commons attribution 4 0 international public license"),
          new Shape(
              "CC-BY-SA-4.0",
              ANY,
              "creative commons attribution sharealike 4 0 international public license"),
          new Shape(
              "BSL-1.0",
              1400,
              "boost software license version 1 0",
              "other dealings in the software"),
          new Shape(
              "Zlib",
              900,
              "this software is provided as is without any express or implied warranty",
              "must not be misrepresented",
              "removed or altered from any source distribution"));

  /**
   * Riders that turn a known licence into another. A pattern that starts with plain text is quick
   * to find.
   */
  private static final List<Pattern> RIDERS =
      Stream.of(
              "not evil",
              "advertising materials",
              "server side public licen",
              "elastic license",
              "polyform",
              "source available licen",
              "sustainable use licen",
              "nuclear",
              "business source licen",
              "exceptions to the apache",
              " only(?<=(?:non ?commercial|personal|evaluation) (?:use|purposes) only)",
              "commercial(?<=not (?:be used )?for (?:any )?commercial)",
              "may not be sold",
              "functional source license",
              "no military",
              "military facility",
              "solderpad",
              "community specification license",
              "information on how to obtain complete source code")
          .map(Pattern::compile)
          .toList();

  private static final Pattern DECLARED =
      Pattern.compile("(?m)^\\W*SPDX-License-Identifier:[ \\t]*([\\w.+() -]*[\\w+)])");

  /** By their text. The long ones, such as Apache's, are the same in many dependencies. */
  private static final Map<String, Set<Spdx>> KNOWN = new ConcurrentHashMap<>();

  private static final int MOST_KNOWN = 200;

  private LicenceText() {}

  /** In lower case, with one space for each run of anything but letters and digits. */
  private static String words(String file) {
    char[] text = file.toLowerCase(Locale.ROOT).toCharArray();
    int length = 0;
    for (char c : text) {
      if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
        text[length++] = c;
      } else if (length == 0 || text[length - 1] != ' ') {
        text[length++] = ' ';
      }
    }
    return new String(text, 0, length);
  }

  /** The licences in a file; none if it is not recognised. */
  static Set<Spdx> in(String file) {
    if (KNOWN.size() > MOST_KNOWN) {
      KNOWN.clear();
    }
    return KNOWN.computeIfAbsent(file, LicenceText::recognise);
  }

  private static Set<Spdx> recognise(String file) {
    String text = words(file);
    List<Spdx> declared =
        parsed(DECLARED.matcher(file).results().map(line -> line.group(1)).toList());
    List<Spdx> found = new ArrayList<>(parsed(RestrictedText.idsIn(text)));
    if (found.isEmpty() && RIDERS.stream().anyMatch(rider -> rider.matcher(text).find())) {
      return declared.stream()
          .filter(LicenceText::restricted)
          .collect(Collectors.toUnmodifiableSet());
    }
    if (Stream.concat(found.stream(), declared.stream())
        .flatMap(each -> each.ids().stream())
        .anyMatch(id -> RestrictedText.opensLater(id, text))) {
      declared = declared.stream().filter(LicenceText::restricted).toList();
    } else {
      found.addAll(parsed(openIn(text)));
    }
    found.addAll(declared);
    return Set.copyOf(found);
  }

  private static boolean restricted(Spdx licence) {
    return Licence.familyOf(licence) == Licence.Family.RESTRICTED;
  }

  private static Set<String> openIn(String text) {
    Set<String> ids = new TreeSet<>();
    SHAPES.stream().filter(shape -> shape.in(text)).forEach(shape -> ids.add(shape.id()));
    // The LGPL is a rider to the GPL, whose text often follows it.
    if (ids.contains("LGPL-3.0")) {
      ids.remove("GPL-3.0");
    }
    if (text.contains("as a special exception to the gnu lesser general public license")
        && ids.remove("LGPL-3.0")) {
      ids.add("LGPL-3.0-only WITH LGPL-3.0-linking-exception");
    }
    return ids;
  }

  /** Without those that are not known. */
  private static List<Spdx> parsed(Collection<String> expressions) {
    return expressions.stream().distinct().flatMap(each -> Spdx.ifKnown(each).stream()).toList();
  }
}
