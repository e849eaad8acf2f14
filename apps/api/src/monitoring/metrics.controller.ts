import { Book } from '@fisc/engine';
import { Controller, Get, Header, type OnModuleDestroy } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { ApiOperation, ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyInstance } from 'fastify';
import { collectDefaultMetrics, prometheusContentType, Registry } from 'prom-client';
import type { Subscription } from 'rxjs';
import { Subscribers } from '../streams/subscribers';
import { countCommits, gaugeBook } from './book-metrics';
import { timeRequests } from './request-metrics';

@ApiTags('Operations')
@Controller()
export class MetricsController implements OnModuleDestroy {
  private readonly registry = new Registry();
  private readonly counting: Subscription;

  constructor(book: Book, subscribers: Subscribers, { httpAdapter }: HttpAdapterHost) {
    collectDefaultMetrics({ register: this.registry });
    gaugeBook(this.registry, book, subscribers);
    timeRequests(this.registry, httpAdapter.getInstance<FastifyInstance>());
    this.counting = countCommits(this.registry, book);
  }

  @Get('metrics')
  @Header('content-type', prometheusContentType)
  @ApiProduces('text/plain')
  @ApiOperation({ summary: "This server's figures, for Prometheus. It needs no token" })
  metrics(): Promise<string> {
    return this.registry.metrics();
  }

  onModuleDestroy(): void {
    this.counting.unsubscribe();
  }
}
