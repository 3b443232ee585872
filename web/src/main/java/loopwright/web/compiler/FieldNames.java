package loopwright.web.compiler;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.teavm.backend.javascript.TeaVMJavaScriptHost;
import org.teavm.backend.javascript.codegen.NamingStrategy;
import org.teavm.backend.javascript.rendering.RenderingContext;
import org.teavm.backend.javascript.rendering.RenderingManager;
import org.teavm.model.ClassReader;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.ElementModifier;
import org.teavm.model.FieldReader;
import org.teavm.model.FieldReference;
import org.teavm.vm.BuildTarget;
import org.teavm.vm.spi.AbstractRendererListener;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Runs inside TeaVM, and names each field by its place in its object, counting inherited fields
 * first. TeaVM would give each of some 6,000 fields a name of its own, which gzip cannot shorten.
 */
public final class FieldNames extends AbstractRendererListener implements TeaVMPlugin {
  @Override
  public void install(TeaVMHost host) {
    host.getExtension(TeaVMJavaScriptHost.class).add(this);
  }

  @Override
  public void begin(RenderingManager renderer, BuildTarget target) {
    NamingStrategy naming = ((RenderingContext) inside(renderer, "context")).getNaming();
    @SuppressWarnings("unchecked")
    Map<FieldReference, String> names =
        (Map<FieldReference, String>) inside(naming, "fieldAliases");
    if (!names.isEmpty()) {
      throw new IllegalStateException("TeaVM has named fields already. Update FieldNames.");
    }
    List<String> byPlace = new ArrayList<>();
    for (String type : renderer.getClassSource().getClassNames()) {
      List<FieldReference> fields = fieldsOf(type, renderer.getClassSource());
      for (int place = 0; place < fields.size(); place++) {
        if (place == byPlace.size()) {
          // TeaVM chooses the name, and so gives it to no method.
          byPlace.add(naming.instanceFieldName(fields.get(place)));
        }
        names.put(fields.get(place), byPlace.get(place));
      }
    }
  }

  private static List<FieldReference> fieldsOf(String name, ClassReaderSource classes) {
    ClassReader type = classes.get(name);
    List<FieldReference> fields =
        type.getParent() == null ? new ArrayList<>() : fieldsOf(type.getParent(), classes);
    for (FieldReader field : type.getFields()) {
      if (!field.hasModifier(ElementModifier.STATIC)) {
        fields.add(field.getReference());
      }
    }
    return fields;
  }

  /** TeaVM has no public way to choose names. */
  private static Object inside(Object owner, String name) {
    try {
      Field field = owner.getClass().getDeclaredField(name);
      field.setAccessible(true);
      return field.get(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("TeaVM keeps its names elsewhere. Update FieldNames.", e);
    }
  }
}
