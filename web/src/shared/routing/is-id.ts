/** A mistyped id in an address is a missing page, where Postgres would make it an error. */
export const isId = (text: string) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
