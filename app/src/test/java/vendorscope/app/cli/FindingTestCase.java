package vendorscope.app.cli;

/** Reads what {@code check} finds. */
abstract class FindingTestCase extends ProjectTestCase {}
