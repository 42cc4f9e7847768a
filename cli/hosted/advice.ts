/** Has the commands in a message name a project's settings, or they would act on another project. */
export const aimedAt = (settingsFile: string, message: string): string =>
  message.replace(
    /`npx tiem (deploy|admin)[^`]*/g,
    (command) => `${command} --settings ${settingsFile}`,
  );
