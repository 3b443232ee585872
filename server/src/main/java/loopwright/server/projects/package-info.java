/** Saved projects with their revisions and logs, and the routes to them. */
package loopwright.server.projects;
