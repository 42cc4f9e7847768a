import classes from './Awning.module.css';

/** The striped shop awning of the logo, as the top edge of a hero or a card. */
export const Awning = () => <div className={classes.awning} aria-hidden />;
