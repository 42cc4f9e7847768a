// One file and one stack for all of these, because starting a stack is slow.
import './access.ts';
import './auth.ts';
import './errors.ts';
import './values.ts';
