/** Plugs into TeaVM while it compiles the page. */
package loopwright.web.compiler;
