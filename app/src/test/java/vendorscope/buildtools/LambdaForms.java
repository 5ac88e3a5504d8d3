package vendorscope.buildtools;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Runs each form of lambda and method reference, and returns what they give. */
public final class LambdaForms implements Supplier<List<Object>> {
  private interface Greeter {
    default Supplier<String> greeting() {
      return () -> secret() + "!";
    }

    private String secret() {
      return "hello";
    }
  }

  private final class Inner {
    private Supplier<String> outer() {
      return LambdaForms.this::hidden;
    }
  }

  private final List<Object> results = new ArrayList<>();

  @Override
  public List<Object> get() {
    capturing(1L << 40, 0.5, 'c');
    references();
    conversions();
    Runnable serializable = (Runnable & Serializable) () -> results.add("left to Java");
    serializable.run();
    return results;
  }

  private void capturing(long wide, double fraction, char letter) {
    BiFunction<Long, String, String> joined = (a, b) -> hidden() + wide + fraction + letter + a + b;
    results.add(joined.apply(7L, "b"));
    results.add(new Greeter() {}.greeting().get());
    results.add(new Inner().outer().get());
  }

  private void references() {
    Function<String, StringBuilder> constructor = StringBuilder::new;
    Supplier<Inner> inner = Inner::new;
    IntFunction<String[]> array = String[]::new;
    Function<CharSequence, Integer> ofInterface = CharSequence::length;
    Function<String, List<String>> staticOfInterface = List::of;
    Function<String, String> variableArguments = String::format;
    Consumer<Object> resultDropped = results::add;
    resultDropped.accept(constructor.apply("new").toString());
    results.add(inner.get().outer().get());
    results.add(array.apply(3).length);
    results.add(ofInterface.apply("four"));
    results.add(staticOfInterface.apply("one"));
    results.add(variableArguments.apply("100%%"));
  }

  private void conversions() {
    ToLongFunction<String> widened = String::length;
    ToDoubleFunction<Integer> unboxedAndWidened = Math::sqrt;
    ToIntFunction<Character> letter = Integer::bitCount;
    ToIntFunction<Integer> generic = Objects::requireNonNull;
    DoubleSupplier ofGenericResult = List.of(3).iterator()::next;
    Function<Integer, Object> boxedResult = Math::abs;
    LongConsumer boxedArgument = results::add;
    LongConsumer wideResultDropped = Math::abs;
    results.add(widened.applyAsLong("abc"));
    results.add(unboxedAndWidened.applyAsDouble(16));
    results.add(letter.applyAsInt('c'));
    results.add(generic.applyAsInt(5));
    results.add(ofGenericResult.getAsDouble());
    results.add(boxedResult.apply(-2));
    boxedArgument.accept(9);
    wideResultDropped.accept(-1);
  }

  private String hidden() {
    return "private";
  }
}
