package loopwright.api;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;

/** A list of signatures that programs may rely on, and the ways an API can depart from it. */
record Promise(List<Signature> listed) {
  /** What is gone, changed, more restricted or marked internal. */
  List<Signature> brokenBy(PublicApi api) {
    Map<String, List<Signature>> present = byType(api.reachable());
    return listed.stream()
        .filter(was -> of(present, was).stream().noneMatch(now -> now.honours(was)))
        .toList();
  }

  /** The abstract methods that the listed types have gained. */
  List<Signature> newDemandsOf(PublicApi api) {
    Map<String, List<Signature>> promised = byType(listed);
    return api.demanded().stream()
        .filter(now -> promised.containsKey(now.type()) && !of(promised, now).contains(now))
        .toList();
  }

  /** What is public and not listed. A further public supertype is listed in its own right. */
  List<Signature> unlistedIn(PublicApi api) {
    Map<String, List<Signature>> promised = byType(listed);
    return api.declared().stream()
        .filter(now -> !(now.has("is") && promised.containsKey(now.type())))
        .filter(now -> of(promised, now).stream().noneMatch(now::honours))
        .toList();
  }

  private static Map<String, List<Signature>> byType(List<Signature> signatures) {
    return signatures.stream().collect(groupingBy(Signature::type));
  }

  private static List<Signature> of(Map<String, List<Signature>> byType, Signature signature) {
    return byType.getOrDefault(signature.type(), List.of());
  }
}
