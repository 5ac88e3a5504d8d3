package vendorscope.internal.project;

/** A pin that would settle a conflict between constraints. */
public record PinOffer(String dependency, String version) {}
