package vendorscope.internal.tool.settings;

/**
 * Something in vendorscope.yaml that has no effect.
 *
 * @param subject the key or the value, as it is written
 * @param why a whole sentence
 */
public record Ignored(String subject, int line, String why) {}
