package vendorscope.internal.change.solve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.change.LegacyWork;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Policy;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.ToolFiles;

/**
 * What a project imports, asks for and has locked.
 *
 * @param byPackage whether only the packages in use are vendored
 * @param required the packages that count as imported, whatever the code says
 * @param locked by repository, before the change
 */
record ProjectNeeds(
    Policy policy,
    boolean byPackage,
    Set<String> imports,
    Set<String> testImports,
    List<String> required,
    List<Requirement> requirements,
    Map<String, Locked> locked,
    Set<String> pinned) {
  static ProjectNeeds of(LegacyWork work) {
    ToolFiles edited = work.edited();
    Map<String, Locked> locked = new HashMap<>();
    work.before().locked().stream()
        .filter(each -> ImportPaths.wellFormed(each.name()))
        .forEach(each -> locked.putIfAbsent(each.name(), each));
    List<Requirement> requirements =
        edited.requirements().stream()
            .filter(
                each ->
                    ImportPaths.wellFormed(each.name())
                        && ImportPaths.hasHost(each.name())
                        && !work.own().own().test(each.name()))
            .toList();
    return new ProjectNeeds(
        edited.policy(),
        edited.vendoring().byPackage(),
        work.own().code(),
        work.own().tests(),
        edited.required(),
        requirements,
        locked,
        requirements.stream()
            .map(Requirement::name)
            .filter(name -> edited.pinOf(name).isPresent())
            .collect(Collectors.toSet()));
  }

  /** Whether a version is the one in the lock. */
  boolean stays(Locked version) {
    Locked old = locked.get(version.name());
    return old != null && version.sameCode(old);
  }
}
