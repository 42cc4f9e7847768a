import { useEffect, useRef, useState } from 'react';

function ring(audio: AudioContext) {
  const [tone, fade] = [
    new OscillatorNode(audio, { frequency: 880 }),
    new GainNode(audio, { gain: 0.4 }),
  ];
  fade.gain.exponentialRampToValueAtTime(0.001, audio.currentTime + 0.8);
  tone.connect(fade).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + 0.8);
}

/** Rings when an id appears. It starts off, because a browser plays nothing before a touch. */
export function useChime(ids: string[]) {
  const [audio, setAudio] = useState<AudioContext>();
  const heard = useRef(new Set<string>());
  useEffect(() => {
    if (audio && ids.some((id) => !heard.current.has(id))) ring(audio);
    heard.current = new Set(ids);
  }, [audio, ids]);
  useEffect(() => {
    if (audio) ring(audio);
    return () => void audio?.close();
  }, [audio]);
  return { isOn: Boolean(audio), toggle: () => setAudio(audio ? undefined : new AudioContext()) };
}
