package vendorscope.internal.fact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import vendorscope.internal.view.paint.Lens;

class FactsTest {
  @Test
  void statusReadsNoFileAndStartsNothing() {
    List<Fact<?>> shown = Facts.at(Place.STATUS_COLUMN, Place.STATUS_NOTE, Place.STATUS_JSON);
    assertEquals(shown, Facts.costing(Fact.Cost.NONE, shown));
  }

  @Test
  void theReportStartsNoLookUp() {
    assertEquals(
        List.of(),
        Facts.costing(
            Fact.Cost.ON_REQUEST,
            Facts.at(Place.REPORT_CAPTION, Place.REPORT_COLUMN, Place.REPORT_NOTE)));
  }

  @Test
  void noTwoFactsOrLensesShareAName() {
    assertEquals(Facts.ALL.size(), Facts.ALL.stream().map(Fact::name).distinct().count());
    assertEquals(Lens.all().size(), Lens.all().stream().map(Lens::word).distinct().count());
  }
}
