/** Projects that are saved on the server. */
package loopwright.web.projects;
