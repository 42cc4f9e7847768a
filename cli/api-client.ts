import { createClient, type WebSocketLikeConstructor } from '@supabase/supabase-js';
import WebSocket from 'ws';

/** supabase-js for scripts: it keeps its session in memory, and starts no timers. */
export function createApiClient(url: string, key: string) {
  return createClient(url, key, {
    auth: { persistSession: false, autoRefreshToken: false },
    // Node 20 has no WebSocket, and supabase-js insists on one.
    realtime: { transport: WebSocket as WebSocketLikeConstructor },
  });
}
