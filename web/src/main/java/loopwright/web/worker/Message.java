package loopwright.web.worker;

import loopwright.web.compute.Parcel;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.typedarrays.Float64Array;
import org.teavm.jso.typedarrays.Int8Array;

/** A parcel or a report of progress, as it passes between the page and a worker. */
abstract class Message implements JSObject {
  @JSFunctor
  interface Listener extends JSObject {
    void hear(Message message);
  }

  /** From 0 to 1 in a report; −1 with a parcel. */
  @JSProperty
  abstract double getProgress();

  @JSProperty
  abstract Float64Array getNumbers();

  @JSProperty
  abstract String[] getTexts();

  @JSProperty
  abstract Int8Array getFile();

  static Parcel parcelIn(Message message) {
    return new Parcel(
        message.getNumbers().toJavaArray(), message.getTexts(), message.getFile().toJavaArray());
  }

  static void post(JSObject port, Parcel parcel) {
    post(
        port,
        Float64Array.fromJavaArray(parcel.numbers()),
        parcel.texts(),
        Int8Array.fromJavaArray(parcel.file()));
  }

  @JSBody(
      params = {"port", "numbers", "texts", "file"},
      script = "port.postMessage({progress: -1, numbers: numbers, texts: texts, file: file});")
  private static native void post(
      JSObject port, Float64Array numbers, String[] texts, Int8Array file);

  @JSBody(
      params = {"port", "fraction"},
      script = "port.postMessage({progress: fraction > 0 ? fraction : 0});")
  static native void report(JSObject port, double fraction);

  @JSBody(
      params = {"port", "listener"},
      script = "port.onmessage = function(event) { listener(event.data); };")
  static native void listen(JSObject port, Listener listener);
}
