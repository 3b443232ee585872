package loopwright.api;

import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.SEALED;
import static javax.lang.model.element.Modifier.STATIC;

import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.ToolProvider;
import loopwright.numerics.Internal;

/**
 * What a folder of classes offers to other programs, less what is marked {@link Internal}. It asks
 * the compiler, since reflection sees neither that mark nor which fields are constants.
 */
final class PublicApi {
  private static final Set<String> IMPLIED_SUPERTYPES =
      Set.of("java.lang.Object", "java.lang.Record", "java.lang.Enum");

  private final Elements elements;
  private final Types types;
  private final List<TypeElement> offered;

  PublicApi(Path classes) throws IOException {
    String path = classes + File.pathSeparator + System.getProperty("java.class.path");
    JavacTask compiler =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, List.of("-proc:none", "-cp", path), null, null);
    elements = compiler.getElements();
    types = compiler.getTypes();
    try (Stream<Path> files = Files.walk(classes)) {
      offered =
          files
              .map(file -> classes.relativize(file).toString().replace(File.separatorChar, '.'))
              .filter(name -> name.matches("[\\w.]+\\.class"))
              .map(name -> name.substring(0, name.lastIndexOf('.')))
              .sorted()
              .map(elements::getTypeElement)
              .flatMap(PublicApi::withNested)
              .toList();
    }
  }

  /** Each type, with the members that no public supertype already lists. */
  List<Signature> declared() {
    return signatures(false);
  }

  /** Each type, with all that it inherits too: a member may move up to a supertype. */
  List<Signature> reachable() {
    return signatures(true);
  }

  /** The methods that another program's subtype must implement, internal or not. */
  List<Signature> demanded() {
    return offered.stream()
        .filter(PublicApi::isOpen)
        .flatMap(
            type ->
                elements.getAllMembers(type).stream()
                    .filter(member -> isDemanded(type, member))
                    .map(member -> signature(type, member(type, member))))
        .toList();
  }

  private List<Signature> signatures(boolean withInherited) {
    List<Signature> all = new ArrayList<>();
    for (TypeElement type : offered) {
      all.add(signature(type, declaration(type)));
      supertypes(type.asType()).forEach(parent -> all.add(signature(type, "is " + parent)));
      elements.getAllMembers(type).stream()
          .filter(member -> !(member instanceof TypeElement) && isOffered(member))
          .filter(member -> withInherited || isDemanded(type, member) || isNewIn(type, member))
          .map(member -> signature(type, member(type, member)))
          .sorted(Comparator.comparing(Signature::text))
          .forEach(all::add);
    }
    return all;
  }

  private static Stream<TypeElement> withNested(TypeElement type) {
    if (!isOffered(type)) {
      return Stream.empty();
    }
    return Stream.concat(
        Stream.of(type),
        ElementFilter.typesIn(type.getEnclosedElements()).stream().flatMap(PublicApi::withNested));
  }

  private static boolean isOffered(Element element) {
    return (is(element, PUBLIC) || is(element, PROTECTED))
        && element.getAnnotation(Internal.class) == null;
  }

  /** Whether another program can extend or implement the type. */
  private static boolean isOpen(TypeElement type) {
    return !is(type, FINAL)
        && !is(type, SEALED)
        && (type.getKind().isInterface()
            || ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .anyMatch(PublicApi::isOffered));
  }

  private static boolean isDemanded(TypeElement type, Element member) {
    return is(type, ABSTRACT) && member.getKind() == ElementKind.METHOD && is(member, ABSTRACT);
  }

  private boolean isNewIn(TypeElement type, Element member) {
    if (type.getKind() == ElementKind.ENUM && member.toString().matches("values\\(\\)|valueOf.*")) {
      return false;
    }
    String offer = offer(type, member);
    return ancestors(type.asType())
        .map(types::asElement)
        .filter(PublicApi::isOffered)
        .flatMap(parent -> parent.getEnclosedElements().stream())
        .filter(other -> other.getKind() != ElementKind.CONSTRUCTOR && isOffered(other))
        .filter(other -> other.getSimpleName().equals(member.getSimpleName()))
        .noneMatch(
            other ->
                other.equals(member) || (!is(other, STATIC) && offer(type, other).equals(offer)));
  }

  private Stream<TypeMirror> ancestors(TypeMirror type) {
    return types.directSupertypes(type).stream()
        .flatMap(parent -> Stream.concat(Stream.of(parent), ancestors(parent)));
  }

  private Stream<String> supertypes(TypeMirror type) {
    return types.directSupertypes(type).stream()
        .filter(parent -> !IMPLIED_SUPERTYPES.contains(types.erasure(parent).toString()))
        .flatMap(
            parent ->
                isOffered(types.asElement(parent))
                    ? Stream.concat(Stream.of(parent.toString()), supertypes(parent))
                    : supertypes(parent))
        .distinct();
  }

  private static String declaration(TypeElement type) {
    String kind =
        switch (type.getKind()) {
          case CLASS -> modifiers(type, PROTECTED, STATIC, ABSTRACT, SEALED, FINAL) + "class";
          case INTERFACE, ANNOTATION_TYPE -> modifiers(type, PROTECTED, SEALED) + "interface";
          default -> modifiers(type, PROTECTED) + type.getKind().name().toLowerCase(Locale.ROOT);
        };
    return kind + " " + typeParameters(type);
  }

  private String member(TypeElement type, Element member) {
    if (member.getKind() == ElementKind.ENUM_CONSTANT) {
      return "case " + member;
    }
    if (member instanceof VariableElement field) {
      // A constant can be a case label or an annotation's value, so it must stay one.
      return modifiers(member, PROTECTED)
          + (field.getConstantValue() == null ? modifiers(member, STATIC, FINAL) : "constant ")
          + offer(type, member);
    }
    return modifiers(member, PROTECTED, STATIC, ABSTRACT)
        + (isOpen(type) ? modifiers(member, FINAL) : "")
        + offer(type, member);
  }

  /** A member without its modifiers, with the type arguments that {@code type} gives it. */
  private String offer(TypeElement type, Element member) {
    TypeMirror seen = types.asMemberOf((DeclaredType) type.asType(), member);
    if (!(member instanceof ExecutableElement code)) {
      return seen + " " + member.getSimpleName();
    }
    ExecutableType call = (ExecutableType) seen;
    String parameters = list(call.getParameterTypes(), ",");
    return typeParameters(code)
        + (code.getKind() == ElementKind.CONSTRUCTOR
            ? "new"
            : call.getReturnType() + " " + code.getSimpleName())
        + "("
        + (code.isVarArgs() ? parameters.replaceFirst("(\\[]|\\.\\.\\.)$", "...") : parameters)
        + ")"
        + (call.getThrownTypes().isEmpty() ? "" : " throws " + list(call.getThrownTypes(), ","));
  }

  private static String typeParameters(Parameterizable generic) {
    if (generic.getTypeParameters().isEmpty()) {
      return "";
    }
    return generic.getTypeParameters().stream()
        .map(parameter -> parameter + " extends " + list(parameter.getBounds(), "&"))
        .collect(joining(",", "<", "> "))
        .replaceAll(" extends java\\.lang\\.Object\\b", "");
  }

  /** Drops nullness marks, and the names of the type's own package and the commonest ones. */
  private Signature signature(TypeElement type, String text) {
    String own = elements.getPackageOf(type).getQualifiedName().toString();
    return new Signature(
        type.getQualifiedName().toString().replaceFirst("^loopwright\\.", ""),
        text.replaceAll(" ?@[\\w.]+ (?=\\[|\\.)|@[\\w.]+ ", "")
            .replaceAll("\\b(" + own + "|java\\.lang|java\\.util)\\.(?=[A-Z])", "")
            .replace("loopwright.", "")
            .strip());
  }

  private static String modifiers(Element element, Modifier... wanted) {
    return Stream.of(wanted).filter(m -> is(element, m)).map(m -> m + " ").collect(joining());
  }

  private static String list(List<? extends TypeMirror> mirrors, String separator) {
    return mirrors.stream().map(TypeMirror::toString).collect(joining(separator));
  }

  private static boolean is(Element element, Modifier modifier) {
    return element.getModifiers().contains(modifier);
  }
}
