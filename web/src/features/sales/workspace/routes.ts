import { officeRoutes } from './office-routes';

export default officeRoutes;
