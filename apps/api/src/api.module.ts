import { Book } from '@fisc/engine';
import { Module, type DynamicModule } from '@nestjs/common';
import { AdministrationController } from './administration/administration.controller';
import { ControlController } from './control/control.controller';
import { CycleTimer } from './control/cycle-timer';
import { YearsController } from './control/years.controller';
import { ExtractsController } from './feeds/extracts.controller';
import { FilingsController } from './form-1099/filings.controller';
import { Form1099Controller } from './form-1099/form-1099.controller';
import { FormsController } from './forms/forms.controller';
import { PaymentsController } from './payments/payments.controller';
import { RunFilesController } from './payments/run-files.controller';
import { DocumentsController } from './history/documents.controller';
import { EventsController } from './history/events.controller';
import { ImportsController } from './imports/imports.controller';
import { Spool } from './imports/spool';
import { HealthController } from './monitoring/health.controller';
import { MetricsController } from './monitoring/metrics.controller';
import { ReportsController } from './reports/reports.controller';
import { SignInOptions } from './sign-in/options';
import { SignInController } from './sign-in/sign-in.controller';
import { SingleSignOnController } from './sign-in/single-sign-on.controller';
import { StreamsController } from './streams/streams.controller';
import { Subscribers } from './streams/subscribers';
import { BatchesController } from './suspense/batches.controller';
import { SuspenseController } from './suspense/suspense.controller';
import { TablesController } from './tables/tables.controller';

@Module({
  controllers: [
    SuspenseController,
    BatchesController,
    ImportsController,
    DocumentsController,
    TablesController,
    ReportsController,
    FormsController,
    EventsController,
    StreamsController,
    ControlController,
    YearsController,
    PaymentsController,
    RunFilesController,
    ExtractsController,
    Form1099Controller,
    FilingsController,
    AdministrationController,
    SignInController,
    SingleSignOnController,
    HealthController,
    MetricsController,
  ],
  providers: [CycleTimer, Spool, Subscribers],
})
export class ApiModule {
  static serving(book: Book, signIn: SignInOptions): DynamicModule {
    return {
      module: ApiModule,
      providers: [
        { provide: Book, useValue: book },
        { provide: SignInOptions, useValue: signIn },
      ],
    };
  }
}
