package vendorscope.internal.fact;

/** Where a fact can show. */
public enum Place {
  STATUS_COLUMN,
  /** In the last column of {@code status}. */
  STATUS_NOTE,
  STATUS_JSON,
  TABLE_COLUMN,
  /** Among the last columns of the window's table, which may take scrolling to see. */
  TABLE_DETAIL_COLUMN,
  /** Beside the name in the window's table. */
  TABLE_BADGE,
  /** Under the inspector's title. */
  INSPECTOR_CAPTION,
  /** Among the links under that. */
  INSPECTOR_LINK,
  /** With its label; in a coloured box if it has a tone. */
  INSPECTOR_ROW,
  /** Under the name in the report. */
  REPORT_CAPTION,
  REPORT_COLUMN,
  /** In the last column of the report. */
  REPORT_NOTE,
  /** In {@code licenses} and its exports. */
  LICENCE_LIST,
  /** Offered to other programs, so its name and keys have to stay. */
  API
}
