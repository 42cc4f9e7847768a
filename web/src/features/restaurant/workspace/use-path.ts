import { useWorkspace } from '@/shared/access/use-permissions';

/** The address of one of the restaurant's pages in the open workspace. */
export function usePath() {
  const { slug } = useWorkspace();
  return (page: string) => `/w/${slug}/restaurant/${page}`;
}
