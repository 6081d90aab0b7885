package org.coboldeadcode;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;
import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What another program may rely on in a type, as lines of text. A later version keeps that program
 * working if it still has every line, and demands no further method of the program's own subtypes.
 */
final class PublicApi {
  private static final String ROOT = "org.coboldeadcode.";
  private static final String EXTENDABLE = "extendable";
  private static final String MUST_IMPLEMENT = "implement ";

  private PublicApi() {}

  /** Prints the API of the product on the class path, as {@code released/api.txt} holds it. */
  public static void main(String[] arguments) {
    new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("org.coboldeadcode")
            .stream()
            .filter(type -> !type.getPackageName().endsWith(".syntax.grammar"))
            .sorted((a, b) -> a.getName().compareTo(b.getName()))
            .map(JavaClass::reflect)
            .filter(PublicApi::isVisible)
            .forEach(
                type -> {
                  System.out.println(type.getName());
                  of(type).forEach(line -> System.out.println("  " + line));
                });
  }

  static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isVisible(type.getModifiers()) && (outer == null || isVisible(outer));
  }

  /** How a type breaks programs that were built against these lines. */
  static List<String> breaks(Set<String> released, Class<?> type) {
    Set<String> today = of(type);
    List<String> breaks = new ArrayList<>();
    for (String line : new TreeSet<>(released)) {
      if (!line.startsWith(MUST_IMPLEMENT) && !today.contains(line)) {
        breaks.add("lost: " + line);
      }
    }
    for (String line : today) {
      if (line.startsWith(MUST_IMPLEMENT)
          && released.contains(EXTENDABLE)
          && !released.contains(line)) {
        breaks.add("demands: " + line);
      }
    }
    return breaks;
  }

  /** Inherited members count as the type's own, so that one may move to a supertype. */
  static SortedSet<String> of(Class<?> type) {
    SortedSet<String> lines = new TreeSet<>();
    String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class";
    lines.add("is " + modifiers(type.getModifiers()) + kind + variables(type));
    boolean extendable = isExtendable(type);
    if (extendable) {
      lines.add(EXTENDABLE);
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isUsable(constructor)) {
        String use = isAbstract(type.getModifiers()) ? "super" : "new";
        lines.add(modifiers(constructor.getModifiers()) + use + signature(constructor));
      }
    }
    Set<String> overridden = new HashSet<>();
    for (Class<?> owner : withSupertypes(type)) {
      if (owner != type && isVisible(owner) && owner != Record.class && owner != Object.class) {
        lines.add("extends " + name(owner));
      }
      if (owner.getName().startsWith(ROOT)) {
        addFields(owner, lines);
      }
      for (Method method : owner.getDeclaredMethods()) {
        if (overridden.add(method.getName() + List.of(method.getParameterTypes()))) {
          addMethod(method, extendable, lines);
        }
      }
    }
    return lines;
  }

  private static void addFields(Class<?> owner, Set<String> lines) {
    for (Field field : owner.getDeclaredFields()) {
      if (isVisible(field.getModifiers()) && isVisible(elementOf(field.getType()))) {
        lines.add(
            modifiers(field.getModifiers()) + name(field.getGenericType()) + " " + field.getName());
        if (!isFinal(field.getModifiers())) {
          lines.add("assign " + field.getName());
        }
      }
    }
  }

  private static void addMethod(Method method, boolean extendable, Set<String> lines) {
    int modifiers = method.getModifiers();
    String call = method.getName() + signature(method);
    if (extendable && isAbstract(modifiers)) {
      lines.add(MUST_IMPLEMENT + call);
    }
    if (method.getDeclaringClass().getName().startsWith(ROOT)
        && isUsable(method)
        && isVisible(elementOf(method.getReturnType()))
        && !isOfEveryObject(method)) {
      lines.add(modifiers(modifiers) + name(method.getGenericReturnType()) + " " + call);
      if (extendable && !isFinal(modifiers) && !isStatic(modifiers)) {
        lines.add("override " + call);
      }
    }
  }

  /** Classes come before interfaces, as they do when Java looks for a method. */
  private static Set<Class<?>> withSupertypes(Class<?> type) {
    List<Class<?>> types = new ArrayList<>();
    for (Class<?> step = type; step != null; step = step.getSuperclass()) {
      types.add(step);
    }
    for (int i = 0; i < types.size(); i++) {
      types.addAll(List.of(types.get(i).getInterfaces()));
    }
    return new LinkedHashSet<>(types);
  }

  private static boolean isExtendable(Class<?> type) {
    return !type.isSealed()
        && !isFinal(type.getModifiers())
        && (type.isInterface()
            || Stream.of(type.getDeclaredConstructors()).anyMatch(PublicApi::isUsable));
  }

  private static boolean isOfEveryObject(Member method) {
    return Set.of("equals", "hashCode", "toString").contains(method.getName());
  }

  /** No other program can call what takes a type that it cannot name. */
  private static boolean isUsable(Executable member) {
    return isVisible(member.getModifiers())
        && !member.isSynthetic()
        && Stream.of(member.getParameterTypes()).allMatch(type -> isVisible(elementOf(type)));
  }

  private static boolean isVisible(int modifiers) {
    return isPublic(modifiers) || isProtected(modifiers);
  }

  private static Class<?> elementOf(Class<?> type) {
    return type.isArray() ? elementOf(type.getComponentType()) : type;
  }

  private static String signature(Executable member) {
    String parameters = "(" + names(member.getGenericParameterTypes()) + ")";
    Type[] thrown = member.getGenericExceptionTypes();
    return (member.isVarArgs() ? parameters.replace("[])", "...)") : parameters)
        + (thrown.length == 0 ? "" : " throws " + names(thrown));
  }

  private static String variables(Class<?> type) {
    return type.getTypeParameters().length == 0 ? "" : " <" + names(type.getTypeParameters()) + ">";
  }

  private static String modifiers(int modifiers) {
    return (isPublic(modifiers) ? "public " : isProtected(modifiers) ? "protected " : "hidden ")
        + (isStatic(modifiers) ? "static " : "");
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(PublicApi::name).collect(joining(", "));
  }

  private static String name(Type type) {
    return type.getTypeName().replace(ROOT, "").replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "");
  }
}
