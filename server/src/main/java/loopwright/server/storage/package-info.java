/** The database, SQLite or PostgreSQL, with its quota, secrets and backups. */
package loopwright.server.storage;
