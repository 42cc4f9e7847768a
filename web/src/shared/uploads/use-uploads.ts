import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { type Destination, uploadPicture } from './upload';

export interface Upload {
  key: number;
  name: string;
  percent: number;
  error?: unknown;
}

/** Uploads files in turn, so that they keep their order. One that fails stays listed, with why. */
export function useUploads(destination: Destination, save: (path: string) => Promise<unknown>) {
  const [uploads, setUploads] = useState<Upload[]>([]);
  const report = (key: number, change: Partial<Upload>) =>
    setUploads((all) =>
      all.map((upload) => (upload.key === key ? { ...upload, ...change } : upload)),
    );

  const { mutateAsync } = useMutation({
    mutationFn: ([key, file]: [number, File]) =>
      uploadPicture(file, destination, save, (percent) => report(key, { percent })),
  });

  async function send(files: File[]) {
    setUploads(files.map(({ name }, key) => ({ key, name, percent: 0 })));
    for (const [key, file] of files.entries()) {
      try {
        await mutateAsync([key, file]);
        setUploads((all) => all.filter((upload) => upload.key !== key));
      } catch (error) {
        report(key, { error });
      }
    }
  }
  return { uploads, send, isSending: uploads.some(({ error }) => !error) };
}
