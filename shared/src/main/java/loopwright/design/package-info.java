/** What users keep and send: documents, requests and replies. Only the packages here know JSON. */
package loopwright.design;
