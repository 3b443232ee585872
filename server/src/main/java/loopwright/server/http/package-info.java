/**
 * What all routes share: limits on requests, bodies, keys, replies, the OpenAPI description and the
 * files of the page.
 */
package loopwright.server.http;
