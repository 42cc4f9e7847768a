/** An error for the caller, in the shape that the Data API gives its own. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    key: string,
    readonly details: string | null = null,
  ) {
    super(key);
  }
}

export const signInRequired = () => new ApiError(401, '42501', 'sign_in_required');

export const permissionDenied = (permission: string | null) =>
  new ApiError(403, '42501', 'permission_denied', permission);

export const invalidBody = (field: string | null) =>
  new ApiError(422, 'PT422', 'invalid_body', field);
