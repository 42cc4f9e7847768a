import type { PostgresConnection } from '@supabase/lite/postgres';

/**
 * Like PostgREST, prepares each request's statements. That saves a round trip and the planning, and
 * lets Postgres settle on the generic plans that it would use on a hosted project.
 */
export async function prepareStatements({ driver }: PostgresConnection): Promise<void> {
  // A statement whose columns have changed cannot run again, so each schema has its own texts.
  let schemaVersion = 0;
  await driver.listen('pgrst', () => {
    schemaVersion += 1;
  });

  const reserve = driver.reserve.bind(driver);
  driver.reserve = async () => {
    const reserved = await reserve();
    const unsafe = reserved.unsafe.bind(reserved);
    reserved.unsafe = (text, values, options) =>
      unsafe(`${text}\n-- schema ${schemaVersion}`, values, { prepare: true, ...options });
    return reserved;
  };
}
