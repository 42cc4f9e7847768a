import { unwrap } from '../../shared/data/unwrap';

/** For an RPC that returns jsonb, which the generated types know only as `Json`. */
export const readJson = async <Shape>(request: Parameters<typeof unwrap>[0]) =>
  (await unwrap(request)) as Shape;
