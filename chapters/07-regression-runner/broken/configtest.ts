// Fails while it loads, before it can export anything.
throw new Error("DATABASE_URL is not set");
